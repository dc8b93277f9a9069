my %counts;
while (<STDIN>) { tr/a-z/ /c; $counts{$_}++ for split }
print "$_ $counts{$_}\n" for sort keys %counts;

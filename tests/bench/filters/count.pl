my %counts;
while (<STDIN>) { $counts{$_}++ for /[a-z]+/g }
print "$_ $counts{$_}\n" for sort keys %counts;

while (<STDIN>) { print if /there/i }

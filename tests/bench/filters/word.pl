while (<STDIN>) { print if index(lc, "there") >= 0 }

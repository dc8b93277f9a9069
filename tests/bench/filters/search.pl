while (<STDIN>) { print if /\b(th|wh)[a-z]*e\b|\d{4}-\d\d/ }

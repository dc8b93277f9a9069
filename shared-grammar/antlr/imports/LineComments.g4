lexer grammar LineComments;

LINE_COMMENT : '//' ~[\r\n]* -> channel(HIDDEN) ;

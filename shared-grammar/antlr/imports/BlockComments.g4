lexer grammar BlockComments;

BLOCK_COMMENT    : '/*' INSIDE '*'+ '/' -> channel(HIDDEN) ;
UNCLOSED_COMMENT : '/*' INSIDE '*'* EOF ;

fragment INSIDE : (~'*' | '*'+ ~[*/])* ;

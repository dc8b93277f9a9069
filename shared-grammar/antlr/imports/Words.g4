// The tokens that all five languages share.
lexer grammar Words;

NAME    : [a-zA-Z] [a-zA-Z0-9_]* ;
INTEGER : [0-9]+ ;
SPACE   : [ \t\r\n\f\u000B]+ -> skip ;

// Whatever no other rule takes becomes a token too, so that lexing never fails.
STRAY : . ;

lexer grammar Strings;

STRING          : '"' CHARACTER* '"' ;
UNCLOSED_STRING : '"' CHARACTER* '\\'? ;

fragment CHARACTER : ~["\\\r\n] | '\\' ~[\r\n] ;

grammar Frac;
import BlockComments, LineComments, Strings, Words;

program : (gram | function | declaration | misplacedStatements)* EOF ;

gram     : 'gram' NAME '=' '{'
           (alphabet ',' (start ',' rewrites misplacedAction* | misplacedParts) | misplacedParts)
           '}' ;
alphabet : 'alphabet' ':' '[' NAME (',' NAME)* ']' ;
start    : 'init' ':' QUOTED ;
rewrites : 'rules' ':' '{' rewrite (',' rewrite | misplacedAction)* '}' ;
rewrite  : QUOTED '->' (QUOTED | action) weight? ;
weight   : ':' expr ;
// `jump`, `scale`, `color`, `push` and `pop` are names elsewhere, so the checker tells them apart.
action   : ('move' | 'lturn' | 'rturn' | NAME) arguments ;

type : 'int' | 'double' | 'bool' | 'string' ;

declaration : type NAME ('=' expr)? ';' ;
function    : NAME parameters block ;
parameters  : '(' (parameter (',' parameter)*)? ')' ;
parameter   : type NAME ;
block       : '{' (statement | misplacedDefinition)* '}' ;

// A rule named `misplaced…` is never right. It parses, so that the checker can say where it belongs.
misplacedStatements : statement+ ;
misplacedDefinition : (function | gram) ';'? ;
misplacedParts      : (alphabet | start | rewrites) (',' (alphabet | start | rewrites))* ;
misplacedAction     : (',' | ';' | '+' | '&&')? action ';'? ;

// A declaration parses wherever a statement or a function does; the checker says where it belongs.
statement
    : declaration                                            # Nested
    | block                                                  # Nested
    | expr ';'                                               # Evaluate
    | 'return' expr ';'                                      # Return
    | 'if' '(' expr ')' statement ('else' statement)?        # If
    | 'while' '(' expr ')' statement                         # While
    | 'for' '(' (counter | first)? ';' test ';' step? ')' statement # For
    ;

counter : type NAME '=' expr ;
first   : expr ;
test    : expr ;
step    : expr ;

arguments : '(' (expr (',' expr)*)? ')' ;

expr
    : ('-' | '!') expr                      # Unary
    | expr ('*' | '/' | '%') expr           # Binary
    | expr ('+' | '-') expr                 # Binary
    | expr ('<' | '<=' | '>' | '>=') expr   # Binary
    | expr ('==' | '!=') expr               # Binary
    | expr '&&' expr                        # Binary
    | expr '||' expr                        # Binary
    | NAME '=' expr                         # Assign
    | INTEGER                               # Integer
    | FLOAT                                 # Float
    | (STRING | QUOTED)                     # String
    | ('true' | 'false')                    # Boolean
    | NAME arguments                        # Call
    | NAME                                  # Name
    | '(' expr ')'                          # Group
    ;

FLOAT : [0-9]+ '.' [0-9]* | '.' [0-9]+ ;

// A string in an expression, and a row of symbols in a gram. A row may go on over several lines,
// which the scanner tells from an unclosed quote by what follows.
QUOTED          : '\'' LETTER* '\'' ;
UNCLOSED_QUOTED : '\'' LETTER* '\\'? ;

fragment LETTER : ~['\\\r\n] | '\\' ~[\r\n] ;

grammar Curve;
import BlockComments, LineComments, Words;

program : (function | declaration | misplacedStatements)* EOF ;

type : 'int' | 'Point' | 'Curve' | 'Layer' ;

// A declaration parses with a value, and wherever a statement does; the checker says what belongs
// where.
declaration : type NAME ('=' expr)? ';' ;
function    : type NAME parameters block ;
parameters  : '(' (parameter (',' parameter)*)? ')' ;
parameter   : type NAME ;
block       : '{' (statement | misplacedDefinition)* '}' ;

// A rule named `misplaced…` is never right. It parses, so that the checker can say where it belongs.
misplacedStatements : statement+ ;
misplacedDefinition : function ';'? ;

statement
    : declaration                                       # Nested
    | block                                             # Nested
    | expr ';'                                          # Evaluate
    | 'return' expr ';'                                 # Return
    | 'if' '(' expr ')' statement ('else' statement)?   # If
    | 'while' '(' expr ')' statement                    # While
    | 'for' '(' (counter | first)? ';' test? ';' step? ')' statement # For
    ;

counter : type NAME '=' expr ;
first   : expr ;
test    : expr ;
step    : expr ;

arguments : '(' (expr (',' expr)*)? ')' ;

expr
    : expr '.' NAME arguments               # Method
    | '-' expr                              # Unary
    | expr ('*' | '/') expr                 # Binary
    | expr ('+' | '-') expr                 # Binary
    | expr ('<' | '<=' | '>' | '>=') expr   # Binary
    | expr ('==' | '!=') expr               # Binary
    | NAME '=' expr                         # Assign
    | INTEGER                               # Integer
    | NAME ('++' | '--')                    # Increment
    | NAME arguments                        # Call
    | NAME                                  # Name
    // With two parts a Point, and with three more Points a Curve.
    | '(' expr (')' | ',' expr ')' (point point point)?) # Group
    | '[' (expr (',' expr)*)? ']'           # Layer
    ;

point : '(' expr ',' expr ')' ;

grammar Firefly3D;
import BlockComments, Strings, Words;

program : (function | declaration | misplacedStatements)* EOF ;

type : 'int' | 'float' | 'bool' | 'string' | 'vec3' '<' ('int' | 'float') '>' ;

declaration : type NAME ('=' expr)? ';' ;
function    : type NAME parameters block ;
parameters  : '(' (parameter (',' parameter)*)? ')' ;
parameter   : type NAME ;
block       : '{' (statement | misplacedDefinition)* '}' ;

// A rule named `misplaced…` is never right. It parses, so that the checker can say where it belongs.
misplacedStatements : statement+ ;
misplacedDefinition : function ';'? ;

statement
    : declaration                                                    # Nested
    | assignment ';'                                                 # Evaluate
    | call ';'                                                       # Evaluate
    | 'return' expr ';'                                              # Return
    | 'if' '(' expr ')' block ('elseif' '(' expr ')' block)* 'else' block # If
    | 'repeat' expr block                                            # Repeat
    | 'while' '(' expr ')' block                                     # While
    ;

assignment : NAME '=' expr # Assign ;
call       : NAME arguments ;
arguments  : '(' (expr (',' expr)*)? ')' ;

expr
    : ('-' | '!') expr                      # Unary
    | expr ('*' | '/') expr                 # Binary
    | expr ('+' | '-') expr                 # Binary
    | expr ('<' | '<=' | '>' | '>=') expr   # Binary
    | expr ('==' | '!=') expr               # Binary
    | expr '&&' expr                        # Binary
    | expr '||' expr                        # Binary
    | INTEGER                               # Integer
    | FLOAT                                 # Float
    | STRING                                # String
    | ('true' | 'false')                    # Boolean
    | call                                  # Inner
    | NAME                                  # Name
    // With three parts, a vec3.
    | '(' expr (',' expr ',' expr)? ')'     # Group
    ;

FLOAT : [0-9]+ '.' [0-9]* | '.' [0-9]+ ;

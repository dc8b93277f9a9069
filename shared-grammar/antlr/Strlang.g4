grammar Strlang;
import LineComments, Strings, Words;

// A declaration parses below a function or a statement too; the checker says where it belongs.
program : (declaration | function | misplacedStatements)* EOF ;

type : '$' | '#' | '%' '[' ('$' | '#') ';' ('$' | '#') ']' ;

// A declaration parses with a value, and wherever a statement does; the checker says what belongs
// where.
declaration : type NAME ('<-' expr)? ';' ;
function    : NAME parameters '->' (type | '^') block ;
parameters  : '(' ('^' | parameter (';' parameter)*) ')' ;
parameter   : type NAME ;
block       : '{' (statement | misplacedDefinition)* '}' ;

// A rule named `misplaced…` is never right. It parses, so that the checker can say where it belongs.
misplacedStatements : statement+ ;
misplacedDefinition : function ';'? ;

statement
    : declaration                               # Nested
    | block                                     # Nested
    | expr ';'                                  # Evaluate
    | '->' expr? ';'                            # Return
    | '<' expr '>' block                   # While
    | '[' expr ']' block ('!' '[' ']' block)?   # If
    ;

arguments : '(' (expr (';' expr)*)? ')' ;

expr
    : expr '~' operand '~' operand          # Replace
    | expr ('*' | '/' | '%') expr           # Binary
    | expr ('+' | '-') expr                 # Binary
    | expr ('<' | '<=' | '>' | '>=') expr   # Binary
    | expr ('==' | '!=') expr               # Binary
    | expr '&' expr                         # Binary
    | expr '|' expr                         # Binary
    | operand                               # Inner
    ;

operand
    : ('@%' | '@@' | '-' | '!' | '^') operand   # Unary
    | INTEGER                                   # Integer
    | STRING                                    # String
    | NAME arguments                            # Call
    | NAME '<-' expr                            # Assign
    // With a second part, a store.
    | NAME '[' expr ']' ('<-' expr)?            # Index
    | NAME                                      # Name
    | '(' expr ')'                              # Group
    ;

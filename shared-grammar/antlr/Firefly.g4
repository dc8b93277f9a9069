grammar Firefly;
import BlockComments, Words;

program : statement* EOF ;

block : '{' statement* '}' ;

// Statements have no separators: an expression takes as many tokens as it can. So that `f(1)` is
// a call, calls come before expressions. The checker refuses an expression that is neither an
// assignment nor a move.
statement
    : block                                             # Nested
    | 'if' expr statement 'else' statement 'endif'      # If
    | 'while' expr statement                            # While
    | 'let' NAME '(' INTEGER ')' '=' statement          # Let
    | NAME arguments                                    # Invoke
    | expr                                              # Evaluate
    ;

arguments : '(' (expr (',' expr)*)? ')' ;

expr
    : expr '.' NAME                                     # Member
    | ('sin' | 'cos' | 'sqrt') '(' expr ')'             # Apply
    | ('+' | '-') expr                                  # Unary
    | expr ('*' | '/') expr                             # Binary
    | expr ('+' | '-') expr                             # Binary
    | ('sin' | 'cos' | 'sqrt') expr                     # BareApply
    | <assoc = right> expr ('on' | 'off') expr          # Move
    | expr ('==' | '!=' | '<' | '<=' | '>' | '>=') expr # Comparison
    | '!' expr                                          # Unary
    | expr '&&' expr                                    # Binary
    | expr '||' expr                                    # Binary
    | NAME '=' expr                                     # Assign
    | INTEGER                                           # Integer
    | FLOAT                                             # Float
    | NAME                                              # Name
    | ARGUMENT                                          # Argument
    | '[' expr ',' expr ']'                             # Vector
    | '(' expr ')'                                      # Group
    ;

FLOAT    : [0-9]+ '.' [0-9]+ ;
ARGUMENT : '$' [0-9]+ ;

package timeslice.c.tree;

import timeslice.c.type.Field;

/**
 * The initial value of a part of a variable.
 *
 * @param part the part's type, and its offset in the variable
 * @param value a string literal, if the part is an array
 */
public record Initial(Field part, Expr value) {}

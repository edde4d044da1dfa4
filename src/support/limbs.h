/* GMP's memory in the command. */
#ifndef SUPPORT_LIMBS_H
#define SUPPORT_LIMBS_H

/* Gives GMP, and so the library, an allocator that is quick for short numbers
 * and ends in out_of_memory. It comes before any number is made. */
void take_over_gmp_memory(void);

#endif

/* The longest of very many vectors, of which only one thing can be asked: how far they reach in a direction.
 */
#ifndef FS_ELEMENT_FARTHEST_POINT_H
#define FS_ELEMENT_FARTHEST_POINT_H

/* Returns the greatest along · x of all the vectors x, for a unit vector `along`. It raises *longest to the
 * length of that x, or of a longer one. */
typedef double fs_reach(void *context, const double along[3], double *longest);

/* The greatest length, to within `tie` and ten digits; or `floor` if none passes that. */
double fs_farthest(fs_reach *reach, void *context, double floor, double tie);

#endif

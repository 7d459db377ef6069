/* A counting sort of items into numbered buckets that share one array. It takes two passes over the items:
 *
 *     first: FS_BUCKET_SLOTS(buckets) ints, all zero
 *     for each item: fs_bucket_count(first, its bucket);
 *     total = fs_buckets_lay_out(first, buckets);
 *     for each item: sorted[fs_bucket_place(first, its bucket)] = item;
 *
 * Bucket b then holds sorted[first[b]] to sorted[first[b + 1] - 1], in the order of the second pass.
 *
 * The count of bucket b is kept two slots up. Summing the counts leaves its start one slot up, and placing
 * its items moves that on to its end, which is the start of bucket b + 1. So no second array is needed. */
#ifndef FS_BASE_BUCKETS_H
#define FS_BASE_BUCKETS_H

#include "base/numeric.h"

#define FS_BUCKET_SLOTS(buckets) ((buckets) + 2)

static inline void fs_bucket_count(int *first, int bucket)
{
    first[bucket + 2]++;
}

/* Returns the number of items, or -1 if that does not fit an int. */
static inline int fs_buckets_lay_out(int *first, int buckets)
{
    for (int b = 0; b < buckets; b++)
        if (!fs_add_to_count(&first[b + 2], first[b + 1]))
            return -1;
    return first[buckets + 1];
}

/* The index of the bucket's next item. */
static inline int fs_bucket_place(int *first, int bucket)
{
    return first[bucket + 1]++;
}

#endif

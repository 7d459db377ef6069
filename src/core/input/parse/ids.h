/* The ids of one kind of thing, hashed, in the order of their definition. */
#ifndef FS_INPUT_IDS_H
#define FS_INPUT_IDS_H

#include "input/parse/record.h"

typedef struct {
    const char *id;
    const fs_input_table *table; /* where it is defined */
    int row, first_cell;
    bool faulty; /* its error has been logged; what depends on it is passed over */
    bool has_alpha, has_density;
    bool is_typed_as_bar; /* a member whose `type` is truss */
} fs_defined_id;

typedef struct {
    unsigned hash;
    int item; /* its index + 1; 0 in a free slot */
} fs_id_slot;

typedef struct fs_ids {
    const fs_input_table *table;
    const char *noun; /* "node" */
    bool unreadable;  /* the table's error has been logged; references to it are passed over */
    fs_defined_id *items;
    int count;
    fs_id_slot *exact, *any_case;
    unsigned mask;
    int any_case_count;  /* `any_case` is filled only as it comes to be needed */
    struct fs_ids *bare; /* the ids of rows that hold nothing else; NULL if there are none */
} fs_ids;

/* With room for `most` ids, and one more. */
bool fs_ids_start(fs_ids *ids, const fs_input_table *table, int most, const char *noun, fs_arena *arena);

/* The index of that very id, or -1. */
int fs_ids_exact(const fs_ids *ids, const char *id);
/* Failing that, of the one id that differs from it in letter case alone. */
int fs_ids_find(fs_ids *ids, const char *id);
/* Adds an id that is not there, as defined by the record (if any). -1 when out of memory. */
int fs_ids_add(fs_ids *ids, const char *id, const fs_record *record, fs_arena *arena);

/* Adds the id in that column. -1 if there is none, or after an error if it is taken. */
int fs_ids_define(fs_ids *ids, fs_record *record, fs_column_id column, fs_arena *arena);
/* For a bare row: its id defines nothing, and is a fault only if something refers to it. */
void fs_ids_set_aside(fs_ids *ids, const fs_record *record, fs_arena *arena);
/* Finds or adds it, in a table where several rows make one thing. */
int fs_ids_gather(fs_ids *ids, const char *id, fs_record *record, fs_column_id column, fs_arena *arena);

/* The index of an id that the record names in that column. -1, and the record is faulty, if the id is unknown
 * or its own row is faulty. */
int fs_ids_resolve(fs_ids *ids, const char *id, fs_record *record, fs_column_id column);
/* The same for the column's whole value. Also -1 if it is not given. */
int fs_ids_refer(fs_ids *ids, fs_record *record, fs_column_id column);

#endif

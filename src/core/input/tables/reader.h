/* What the readers of the tables share. Each fills its part of the model and logs its faults; all carry on
 * after an error, so that one run lists as many as it can. Lack of memory shows in `arena.failed`. */
#ifndef FS_INPUT_READER_H
#define FS_INPUT_READER_H

#include "input/input.h"
#include "input/parse/ids.h"

typedef enum { FS_A_NODE, FS_A_MEMBER, FS_AN_ELEMENT, FS_NOTHING } fs_target_kind;

typedef struct {
    int group;
    fs_target_kind kind;
    int index;
    int face; /* of an element, or -1 for all of it */
} fs_target;

typedef struct {
    const fs_target *targets;
    int count;
} fs_targets;

typedef struct {
    fs_targets of_kind[FS_NOTHING];
    fs_targets all_nodes; /* those of its members, elements and faces too; listed when first needed */
} fs_group;

struct fs_input {
    fs_model model;
    fs_arena arena;
    fs_log *log; /* while reading */
    fs_input_table tables[FS_INPUT_TABLES];
    fs_ids nodes, materials, sections, members, springs, elements, groups, cases, trains;
    fs_record settings; /* the rows of Settings, as the values of one record */
    fs_group *group_list;
    int *listed_in; /* for each node: the last group whose nodes listed it, + 1 */
    bool *orients;  /* for each node: it is some member's `point` */
    double size;    /* of the model */
    int load_capacity;
};

/* In the order in which they run. */
void fs_read_sheets(fs_input *input, const fs_book *book);
void fs_read_settings(fs_input *input);
void fs_choose_axes(fs_input *input);
void fs_convert_units(fs_input *input);
void fs_read_nodes(fs_input *input);
void fs_read_catalogues(fs_input *input);
void fs_read_members(fs_input *input);
void fs_read_springs(fs_input *input);
void fs_read_elements(fs_input *input);
void fs_read_groups(fs_input *input);
void fs_read_supports(fs_input *input);
void fs_read_trains(fs_input *input);
void fs_read_influences(fs_input *input);
void fs_read_loads(fs_input *input);
void fs_read_combinations(fs_input *input);
void fs_read_step_members(fs_input *input);
void fs_check_masses(fs_input *input);

/* Lets a member's or an element's row borrow from the section and the material that it names. */
void fs_borrow_properties(fs_input *input, fs_record *record);
/* Logs that the row lacks a property, where it is best added. `instead` names another way, or is "". */
void fs_refuse_missing(fs_record *record, fs_column_id column, const char *instead);
/* Of G and nu, which say one thing: true if `column` is given and `rival` is not, or is only borrowed. */
bool fs_overrides(const fs_record *record, fs_column_id column, fs_column_id rival);
/* Sets the bar's material, section and profile. Its releases must be known; its length may be 0 if it is not.
 */
void fs_read_beam_properties(fs_input *input, fs_record *record, fs_beam *beam);

/* The face of that element whose corners the column lists, or -1 after an error. */
int fs_face_in(fs_input *input, fs_record *record, fs_column_id column, int element);
/* What the id in that column stands for: one thing, kept in `single`, or those of a group. None after an
 * error. */
fs_targets fs_targets_in(fs_input *input, fs_record *record, fs_column_id column, fs_target_kind kind,
                         fs_target *single);
/* The vector from one node to another. False if they are at one place. */
bool fs_line_between(const fs_input *input, int from, int to, double line[3]);
/* A distance along member `index`, exactly at an end if within rounding of it. Logs one that is off it. */
double fs_position_in(const fs_input *input, fs_record *record, fs_column_id column, int index);

/* Adds the loads of one row of Loads to the model. */
void fs_read_load_row(fs_input *input, fs_record *record);

#endif

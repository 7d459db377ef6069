/* What the readers of the tables share. Each fills its part of the model and logs its faults; all carry on
 * after an error, so that one run lists as many as it can. Lack of memory shows in `arena.failed`. */
#ifndef FS_INPUT_READER_H
#define FS_INPUT_READER_H

#include "base/box_tree.h"
#include "input/input.h"
#include "input/parse/found_tables.h"
#include "input/parse/ids.h"
#include "model/catalogue/materials.h"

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

/* A row of Hinges that applies to a member. */
typedef struct fs_hinge_row {
    const fs_input_table *table;
    int first_cell;
    const struct fs_hinge_row *next;
} fs_hinge_row;

/* A sheet of the workbook, and what became of it. */
typedef struct {
    const fs_sheet *sheet;
    const fs_input_table *tables[FS_MOST_TABLES_ON_A_SHEET];
    int table_count;
    bool is_cut;   /* into several tables */
    bool is_spent; /* nothing is left to say of it: it is read, or blank, or at fault */
} fs_sheet_use;

/* What the rows of a node's support say of lift-off. */
typedef struct {
    fs_place place;           /* the first that says it; else no sheet */
    bool may_be_roller;       /* one says nothing else */
    unsigned lifting, others; /* the directions with a hold or a spring in those rows, and in the others */
} fs_lift_rows;

/* For a member that may turn out to need its area. */
typedef struct {
    fs_place place;   /* where A belongs, or without E, EA */
    bool is_left_out; /* it keeps its length only as it is part of a straight beam and has no area */
    bool is_weighed;
} fs_area_use;

struct fs_input {
    fs_model model;
    fs_arena arena;
    fs_log *log;                            /* while reading */
    fs_input_table tables[FS_INPUT_TABLES]; /* the first of each kind */
    fs_sheet_use *uses;                     /* one for each sheet of the book */
    const fs_sheet_use **sheets_read;       /* in the order of the schema */
    int use_count, sheets_read_count;
    fs_unit_system units;
    fs_ids nodes, materials, sections, members, springs, elements, groups, cases, trains;
    fs_record settings; /* the rows of Settings, as the values of one record */
    fs_group *group_list;
    int *listed_in;          /* for each node: the last group whose nodes listed it, + 1 */
    bool *orients;           /* for each node: it is some member's `point`, or a panel's corner */
    double size;             /* of the model */
    bool is_straight;        /* its nodes are in one line */
    fs_lift_rows *lift_rows; /* for each node */
    fs_area_use *areas;      /* for each member */
    int earlier_errors;      /* in the log, before reading began */
    int load_capacity;
    fs_box_tree member_boxes;            /* for panels; built when first needed */
    const fs_hinge_row **hinge_rows;     /* for each member; NULL without a table Hinges */
    fs_targets everything[FS_NOTHING];   /* what "all" stands for; listed when first needed */
    struct fs_sought_name *sought_names; /* in the catalogue */
    bool lacks_units_for_catalogue;      /* and that has been said */
    fs_place first_bare_row;
    int bare_rows;
    fs_place doubtful_flags; /* the first column of 1 and 0 whose heading does not say what 1 means */
};

/* Walks every table of the model, which Check is not. */
#define FS_FOR_EACH_TABLE(table, input)                                                                      \
    for (fs_table_id each_kind = 0; each_kind < FS_TABLE_CHECK; each_kind++)                                 \
        for (fs_input_table * (table) = &(input)->tables[each_kind]; (table) && (table)->sheet;              \
             (table) = (table)->next)

/* In the order in which they run. */
void fs_read_sheets(fs_input *input, const fs_book *book);
void fs_tell_of_unread_sheets(fs_input *input);
void fs_read_settings(fs_input *input);
void fs_settle_joint_columns(fs_input *input);
void fs_choose_axes(fs_input *input);
void fs_settle_support_flags(fs_input *input);
void fs_settle_property_columns(fs_input *input);
void fs_convert_units(fs_input *input);
void fs_read_nodes(fs_input *input);
void fs_read_own_properties(fs_input *input);
void fs_read_hinges(fs_input *input);
void fs_read_members(fs_input *input);
void fs_read_springs(fs_input *input);
void fs_read_elements(fs_input *input);
void fs_read_groups(fs_input *input);
void fs_read_supports(fs_input *input);
void fs_settle_lift_off(fs_input *input);
void fs_read_links(fs_input *input);
void fs_read_trains(fs_input *input);
void fs_read_influences(fs_input *input);
void fs_read_loads(fs_input *input);
void fs_read_combinations(fs_input *input);
void fs_settle_areas(fs_input *input);
void fs_read_step_members(fs_input *input);
void fs_point_to_flat_space(fs_input *input);
void fs_tell_of_unread_cells(fs_input *input);
void fs_check_masses(fs_input *input);
void fs_check_support_flags(fs_input *input);
void fs_check_hinged_supports(fs_input *input);
void fs_list_sources(fs_input *input);

/* True if several tables of that kind may stand on sheets of their own. */
bool fs_tables_add_up(fs_table_id kind);

/* Counts a bare row for the one note on them all. `ids` may be NULL. */
void fs_skip_bare_row(fs_input *input, const fs_record *record, fs_ids *ids);
/* True if the rows of Loads or Supports that only name their target were written out in advance, and are not
 * unfinished: there are several, or the table lists every node or member. */
bool fs_lists_targets_in_advance(const fs_input *input, const fs_input_table *table);

/* On a sheet of several tables, the range around the values that lie in none; its bottom is -1 if there are
 * none. */
fs_cell_range fs_stray_cells(const fs_sheet_use *use);

/* True for the settings of generated combinations. */
bool fs_is_rule_setting(fs_column_id setting);

/* Once the model has its units, and each column its factor. */
void fs_choose_result_units(fs_input *input);
/* A ratio of two units, so that cm⁴ to m⁴ is 1e-8 to the last bit. */
double fs_without_round_off(double factor);
/* The acceleration of gravity in the model's units; 0 without units. */
double fs_gravity(const fs_input *input);

/* True if the words of a support say lift-off. `rest` gets the other words. */
bool fs_take_lift_off(const char *support, fs_id_text *rest);
/* The one of a support's axes that a roller holds. */
int fs_roller_direction(const fs_model *model);

bool fs_nodes_are_in_line(const fs_input *input);

/* Adds the rows of Hinges for member `index` to its record. */
void fs_borrow_hinges(const fs_input *input, fs_record *record, int index);

/* How a member's second moments were typed, which its section moduli follow. */
typedef struct {
    bool has_x_and_y, is_listed; /* Ix is the major one; the section is the catalogue's */
    /* In a plane. */
    fs_column_id bends_by; /* the heading of the one that is used, or FS_NO_COLUMN */
    bool has_y_and_z;
    bool is_weaker; /* of those two */
} fs_second_moment_names;

/* Leaves the second moments about y* and z* in Iy and Iz, and the torsion constant in J, however they were
 * typed. In a plane only the one that bends is left. */
fs_second_moment_names fs_settle_second_moments(const fs_model *model, fs_record *record);
/* The column of the section modulus for that plane of bending, or FS_NO_COLUMN. */
fs_column_id fs_modulus_about(const fs_model *model, fs_record *record, const fs_second_moment_names *names,
                              const fs_dimensions *shape, int plane);
/* True for a plane member with a roll of 90 degrees. */
bool fs_is_laid_flat(const fs_record *record);
/* Turns q and self weight into the components that they stand for. */
void fs_settle_downward_loads(const fs_input *input, fs_record *record);

/* The downward part of the force or acceleration `value`, which is the load's value or value2. Of a line load
 * it is per length of the member. */
double fs_downward_part(const fs_model *model, const fs_load *load, const double value[3]);

/* What the rows with a q show of whether it was understood. Start from {0}. */
typedef struct {
    fs_place negative, on_upright; /* the first of each */
    int members;
} fs_q_survey;

/* For a row whose q gave the model's loads from `first_load` on. */
void fs_survey_q(fs_q_survey *survey, fs_input *input, double q, fs_place place, int first_load);
void fs_warn_of_q(const fs_q_survey *survey, const fs_input *input);

/* The section and the material that a row names. */
typedef struct {
    const char *section, *material;            /* their ids, or NULL */
    fs_dimensions listed_shape;                /* in the model's units; zeros unless it is the catalogue's */
    const fs_listed_material *listed_material; /* or NULL */
} fs_lenders;

/* Lets a member's or an element's row borrow from the section and the material that it names, and turns
 * a unit weight into a density. */
fs_lenders fs_borrow_properties(fs_input *input, fs_record *record);
/* For a row of Sections that turns out not to be enough: takes the rest from the catalogue, if it is there.
 */
void fs_complete_from_catalogue(fs_input *input, fs_record *record, fs_lenders *lenders);
/* Logs that the row lacks a property, where it is best added. `instead` names another way, or is "". */
void fs_refuse_missing(fs_record *record, fs_column_id column, const char *instead);
/* Of G and nu, which say one thing: true if `column` is given and `rival` is not, or is only borrowed. */
bool fs_overrides(const fs_record *record, fs_column_id column, fs_column_id rival);
/* Sets the bar's material, section and profile. Its releases must be known; its length may be 0 if it is not.
 */
void fs_read_beam_properties(fs_input *input, fs_record *record, fs_lenders *lenders, fs_member *member);
/* True if the member needs A, J, Iy or Iz for that direction, and no product such as EI stands in for it. */
bool fs_needs_property(const fs_record *record, const fs_member *member, int direction);
/* True if the row gives EA or EI as a number. */
bool fs_has_stiffness_for_E(const fs_record *record);
/* Once the section is read: EA and EI, and then with G known, GJ. */
void fs_apply_stiffnesses(fs_record *record, fs_member *member);
void fs_apply_torsional_stiffness(fs_record *record, fs_member *member);
void fs_read_stress_properties(const fs_input *input, fs_record *record, const fs_lenders *lenders,
                               const fs_second_moment_names *names, fs_member *member);

/* The face of that element whose corners the column lists, or -1 after an error. */
int fs_face_in(fs_input *input, fs_record *record, fs_column_id column, int element);
/* What that column names: one thing, kept in `single`; or those of a group or a list, or all. None after an
 * error. */
fs_targets fs_targets_in(fs_input *input, fs_record *record, fs_column_id column, fs_target_kind kind,
                         fs_target *single);
/* The things of that kind in a group; for nodes, those of its members and elements too. None after an error.
 */
fs_targets fs_targets_of_group(fs_input *input, fs_record *record, fs_column_id column, int index,
                               fs_target_kind kind);
fs_ids *fs_ids_of(fs_input *input, fs_target_kind kind);
/* The vector from one node to another. False if they are at one place. */
bool fs_line_between(const fs_input *input, int from, int to, double line[3]);
/* A distance along member `index`, exactly at an end or a face if within rounding of it. Logs one that is off
 * it. */
double fs_position_in(const fs_input *input, fs_record *record, fs_column_id column, int index);

/* True if the column's value is more than `length` only because it was typed with few digits. */
bool fs_is_rounded_up(const fs_record *record, fs_column_id column, double length);

/* Gives nodes and members what `mass` of Cases asks for. False if that is none, and not for an error. */
bool fs_add_masses_of_loads(fs_input *input);

/* Adds the loads of one row of Loads, Nodes or Members to the model. */
void fs_read_load_row(fs_input *input, fs_record *record, int load_case);

#endif

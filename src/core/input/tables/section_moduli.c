/* Which of the typed section moduli go with a member's axes. They are named as the second moments are: major
 * and minor; y and z; or x and y. */
#include "input/parse/space.h"
#include "input/tables/reader.h"
#include "model/doubt.h"

/* The moduli of one row, under the names that they were typed by. */
typedef struct {
    fs_record *record;
    const fs_input_table *table;
} moduli;

static bool has(const moduli *m, fs_column_id column)
{
    return fs_number_in(m->record, column) > 0 && m->record->entries[column].table == m->table;
}

static fs_column_id first_of(const moduli *m, fs_column_id one, fs_column_id other)
{
    return has(m, one) ? one : has(m, other) ? other : FS_NO_COLUMN;
}

static bool has_both_y_and_z(const moduli *m)
{
    return has(m, FS_COL_MODULUS_WY) && has(m, FS_COL_MODULUS_WZ);
}

/* True if x is the strong axis and y the weak one, as in American tables. */
static bool goes_by_x_and_y(const moduli *m, const fs_second_moment_names *names)
{
    return !fs_column_typed(m->table, FS_COL_MODULUS_WZ) &&
           (fs_column_typed(m->table, FS_COL_MODULUS_WX) || names->has_x_and_y);
}

static fs_column_id major_modulus(const moduli *m, const fs_second_moment_names *names)
{
    if (goes_by_x_and_y(m, names))
        return first_of(m, FS_COL_MODULUS_MAJOR, FS_COL_MODULUS_WX);
    return first_of(m, FS_COL_MODULUS_MAJOR, FS_COL_MODULUS_WY);
}

static fs_column_id minor_modulus(const moduli *m, const fs_second_moment_names *names)
{
    return first_of(m, FS_COL_MODULUS_MINOR,
                    goes_by_x_and_y(m, names) ? FS_COL_MODULUS_WY : FS_COL_MODULUS_WZ);
}

static fs_column_id in_space(const moduli *m, const fs_second_moment_names *names, int plane)
{
    if (plane == FS_ABOUT_Z)
        return minor_modulus(m, names);
    if (major_modulus(m, names) != FS_NO_COLUMN || !has(m, FS_COL_MODULUS_W))
        return major_modulus(m, names);
    fs_record_warning(
        m->record, FS_COL_MODULUS_W,
        "a space model bends about two axes, so W is taken as Wy, the major one; rename it to Wy, "
        "and give Wz");
    return FS_COL_MODULUS_W;
}

/* Beside a plain I, the plane's own axis is meant. */
static fs_column_id about_the_planes_axis(const fs_model *model, const moduli *m)
{
    fs_record *record = m->record;
    bool is_z = fs_is_called_xy(record->table);
    fs_column_id used = is_z ? FS_COL_MODULUS_WZ : FS_COL_MODULUS_WY,
                 other = is_z ? FS_COL_MODULUS_WY : FS_COL_MODULUS_WZ;
    if (fs_number_in(record, used) < fs_number_in(record, other))
        fs_warn_of_doubt(
            record->log, model->silenced, FS_DOUBT_WEAK_AXIS, fs_record_place(record, used),
            "the stresses go by %s, which is the smaller of the two moduli; head the one that is meant W",
            fs_record_name(record, used));
    return used;
}

static fs_column_id in_plane(const fs_model *model, const moduli *m, const fs_second_moment_names *names,
                             const fs_dimensions *shape)
{
    fs_record *record = m->record;
    bool is_flat = fs_is_laid_flat(record), has_shape = shape->depth > 0;
    /* The W of a section is that of its upright use, and a member's own is its own. */
    if (has(m, FS_COL_MODULUS_W) && (!is_flat || m->table == record->table))
        return FS_COL_MODULUS_W;
    fs_column_id namesake = names->bends_by == FS_COL_IY ? FS_COL_MODULUS_WY : FS_COL_MODULUS_WZ;
    bool is_lettered = names->bends_by == FS_COL_IY || names->bends_by == FS_COL_IZ;
    if (is_lettered && has(m, namesake))
        return namesake;
    bool is_plain = names->bends_by == FS_COL_I;
    if (has_both_y_and_z(m) && is_plain && !has_shape)
        return about_the_planes_axis(model, m);
    if (has_both_y_and_z(m)) {
        bool wants_larger =
            is_flat == (has_shape && shape->width > shape->depth); /* a wide shape is weak upright */
        bool y_is_larger = fs_number_in(record, FS_COL_MODULUS_WY) >= fs_number_in(record, FS_COL_MODULUS_WZ);
        return wants_larger == y_is_larger ? FS_COL_MODULUS_WY : FS_COL_MODULUS_WZ;
    }
    if (is_lettered && names->has_y_and_z) {
        fs_column_id ranked = names->is_weaker ? FS_COL_MODULUS_MINOR : FS_COL_MODULUS_MAJOR;
        return has(m, ranked) ? ranked : FS_NO_COLUMN;
    }
    /* With one second moment, or in the x-y plane, a lone Wz is the one that is meant. */
    bool z_is_upright = has(m, FS_COL_MODULUS_WZ) && !names->is_listed &&
                        (is_plain || is_lettered || fs_is_called_xy(record->table));
    if (z_is_upright && major_modulus(m, names) == FS_NO_COLUMN)
        return is_flat ? FS_NO_COLUMN : FS_COL_MODULUS_WZ;
    return is_flat ? minor_modulus(m, names) : major_modulus(m, names);
}

/* The member's own row wins over its section's. */
fs_column_id fs_modulus_about(const fs_model *model, fs_record *record, const fs_second_moment_names *names,
                              const fs_dimensions *shape, int plane)
{
    for (int own = 1; own >= 0; own--)
        for (fs_column_id column = FS_COL_MODULUS_W; column <= FS_COL_MODULUS_WZ; column++) {
            moduli m = {record, record->entries[column].table};
            if (!has(&m, column) || (m.table == record->table) != own)
                continue;
            fs_column_id found =
                model->space == FS_SPACE ? in_space(&m, names, plane) : in_plane(model, &m, names, shape);
            if (found != FS_NO_COLUMN)
                return found;
        }
    return FS_NO_COLUMN;
}

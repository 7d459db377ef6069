/* The names, signs and units under which results are shown in each space. */
#ifndef FS_REPORT_QUANTITY_H
#define FS_REPORT_QUANTITY_H

#include "element/member/field.h"
#include "model/names.h"
#include "report/sink.h"

/* A column of Internal forces: `sign` times the field's quantity `index`. */
typedef struct {
    const char *name; /* "N", "V", "M", "w*" */
    int index;
    double sign; /* -1 for V in the x-y plane, so that V = dM/dx; for a bed's pressure, ± its stiffness */
    fs_measure measure;
} fs_quantity;

/* The forces, then the displacements. Returns how many: 6 or 12. */
int fs_quantities(const fs_model *model, fs_quantity list[FS_QUANTITIES]);
/* A member has up to two beds: `foundation`, and in space `foundation_y`. */
enum { FS_BEDS = 2, FS_MOST_QUANTITIES = FS_QUANTITIES + FS_BEDS };

/* The force per length on one of them: positive where the member presses down on it, or if that is sideways,
 * along its own axis. Its `sign` is 0 if the member lacks that bed. */
fs_quantity fs_bed_pressure(const fs_model *model, const fs_member *member, int bed);
/* Those of fs_quantities, and then the pressure on each bed that the member has. */
int fs_member_quantities(const fs_model *model, int member, fs_quantity list[FS_MOST_QUANTITIES]);
/* The extremes of `sign` times something, with round-off made zero. `noise` is that of the thing itself. */
fs_extremes fs_signed_extremes(fs_extremes extremes, double sign, double noise);
fs_extremes fs_quantity_extremes(const fs_quantity *quantity, const fs_field *field, double noise);

/* "kN·m"; "" if the measure has no unit or the model has no units. It lives as long as the model. */
const char *fs_unit_name(const fs_model *model, fs_measure measure);
/* A value of the model, in that unit. */
double fs_shown(const fs_model *model, fs_measure measure, double value);

typedef struct {
    char text[112];
} fs_unit_text;

/* "kN, m; displacements in mm" */
fs_unit_text fs_all_units(const fs_model *model);

#endif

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
    double sign; /* -1 for V in the x-y plane, so that V = dM/dx */
    fs_measure measure;
} fs_quantity;

/* The forces, then the displacements. Returns how many: 6 or 12. */
int fs_quantities(const fs_model *model, fs_quantity list[FS_QUANTITIES]);
/* The extremes of `sign` times something, with round-off made zero. */
fs_extremes fs_signed_extremes(fs_extremes extremes, double sign, double noise);
fs_extremes fs_quantity_extremes(const fs_quantity *quantity, const fs_field *field, double noise);

/* Governing values and envelopes are over the combinations, or over the cases if there are none. */
bool fs_case_governs(const fs_model *model, int load_case);

typedef struct {
    char text[40];
} fs_unit_text;

/* "kN·m"; "" if the measure has no unit or the model has no units. */
fs_unit_text fs_unit_of(const fs_model *model, fs_measure measure);

#endif

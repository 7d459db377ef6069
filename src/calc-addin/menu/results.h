/* Result sheets. Each carries a sheet-local name that marks it as framesheet's own, in ODS and XLSX alike;
 * no other sheet is ever written to. */
#ifndef ADDIN_MENU_RESULTS_H
#define ADDIN_MENU_RESULTS_H

#include "menu/menu.h"
#include "report/table.h"

/* Returns the sheet. */
uno_Interface *write_page_sheet(workbook *book, const char *name, const fs_page *page);
/* A table longer than a sheet continues on another. */
fs_status write_table_sheets(workbook *book, const fs_table *table, const fs_solution *solution);
/* Replaces old results, if there are any, by the remark. The sheets stay, since formulas may refer to them.
 */
void withdraw_table(workbook *book, const fs_table *table, const char *remark);

#endif

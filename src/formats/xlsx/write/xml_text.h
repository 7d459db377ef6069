/* Text inside a workbook's XML. */
#ifndef FORMATS_XLSX_XML_TEXT_H
#define FORMATS_XLSX_XML_TEXT_H

#include <stdio.h>

/* Escapes so that a spreadsheet reads the same text back. Bytes that are not UTF-8 become U+FFFD. */
void write_xml_text(FILE *xml, const char *text);

#endif

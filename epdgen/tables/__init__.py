"""Other software's spreadsheets: tables of results and bills of materials."""

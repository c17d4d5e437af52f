"""What people take away: feedback pages, the uploads for Moodle, the workbook and the class report."""

"""What an instructor takes away: two uploads for Moodle, a workbook of marks and a class report."""

from tanabbu_grader.exports.writing import Exported, export

__all__ = ["Exported", "export"]

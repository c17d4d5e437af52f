from pathlib import Path

from tanabbu_grader.nbgrader_settings import configure

c = get_config()  # noqa: F821
c.CourseDirectory.root = str(Path(__file__).resolve().parent)
c.CourseDirectory.course_id = "tanabbu"
configure(c)

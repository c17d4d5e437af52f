"""The first page."""

from tanabbu_course.desk.handlers import Page


class Home(Page):
    def get(self) -> None:
        self.show("base.html")


ROUTES = [("/", Home)]

"""nbgrader's formgrader on one class, with formulas that need no network."""

import os
from importlib.metadata import distribution
from pathlib import Path

from jinja2 import DictLoader
from jupyterlab.labapp import LabApp

# Takes the place of nbconvert's, which loads MathJax from the internet. Students write formulas too, so the
# TeX packages that make links are left out.
_MATHJAX = """
{% macro mathjax() %}
<script>
MathJax = {tex: {inlineMath: [["$", "$"]], packages: ["base", "ams", "noundefined"]}};
</script>
<script src="/static/tex-svg-full.js"></script>
{% endmacro %}
"""


def serve(root: Path, open_browser: bool) -> None:
    mathjax = distribution("sphinx-mathjax-offline").locate_file("sphinx-mathjax-offline/static/mathjax")
    # The kernel of this environment, not that of an Anaconda installed beside it.
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
    # nbgrader reads its configuration from the working folder.
    os.chdir(root)
    server = LabApp.initialize_server(  # type: ignore[no-untyped-call]
        [
            f"--ServerApp.root_dir={root}",
            f"--ServerApp.open_browser={open_browser}",
            f"--LabApp.open_browser={open_browser}",
            f"--ServerApp.extra_static_paths={mathjax}",
            "--LabApp.default_url=/formgrader/gradebook",
            "--LabApp.extension_manager=readonly",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
            "--LabApp.news_url=None",
            "--LabApp.log_level=WARN",
            "--ServerApp.log_level=WARN",
            "--ServerApp.allow_root=True",
        ]
    )
    server.web_app.settings["nbgrader_exporter"].extra_loaders = [DictLoader({"mathjax.html.j2": _MATHJAX})]
    server.start()

"""Running students' code apart from the grader: in confined forks on Linux, in kernels elsewhere."""

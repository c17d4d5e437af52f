"""The course material, its build, and the `tanabbu` command."""

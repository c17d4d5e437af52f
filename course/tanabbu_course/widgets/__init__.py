"""What is interactive in a lesson: sliders and quizzes."""

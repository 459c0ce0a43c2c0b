Dear Princess Celestia: Unsigned.
Today I learned a lesson.
That's all about a lesson.

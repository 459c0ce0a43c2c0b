Dear Princess Celestia: Manners.
Today I learned a lesson.
That's all about a lesson.
Sincerely, Spike.

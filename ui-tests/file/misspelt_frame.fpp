Deer Princess Celestia: Spelling.
Today I lerned a lesson.
Thats al about a lesson.
Your faithfull student, Spike.

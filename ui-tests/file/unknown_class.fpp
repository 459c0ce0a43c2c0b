Dear Princess Celestia: Diary.
I secretly know that the crush is "Rarity".
We learned the hiding place. That's all about the hiding place.
I know that the pages is 9.
Your faithful student, Twilight Sparkle.
Dear Princess Celestia: A Mistake.
Today I learned a lesson.
    Did you know that the book is a brand new Diary?
    I said a brand new Dairy.
That's all about a lesson.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia: A Mistake.
Today I learned a lesson.
    I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. I said x. 
That's all about a lesson.
Your faithful student, Twilight Sparkle.

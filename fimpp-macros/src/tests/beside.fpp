Dear Princess Celestia: Hide and Seek.
I learned hiding. That's all about hiding.
Your faithful student, Spike.

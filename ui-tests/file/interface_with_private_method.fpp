Flyer:
I secretly learned how to soar.
Your faithful student, Twilight Sparkle.

Remember when I wrote in "../library.fpp".

Dear Princess Celestia: Almanac.
Finally, I know that the year is 1004.
Your faithful student, Twilight Sparkle.

Remember when I wrote about Almanac?

Dear Princess Celestia: Atlas.
Today I learned opening. I said "atlas". That's all about opening.
I learned the maps. Then you get 12. That's all about the maps.
Your faithful student, Twilight Sparkle.

Remember when I wrote in "shelf/Atlas.fpp".
Remember when I wrote in "./shelf/../shelf/Almanac.fpp".

Dear Atlas: Library.
Today I learned browsing. I said the maps " " Almanac remembered the year. That's all about browsing.
Your faithful student, Twilight Sparkle.

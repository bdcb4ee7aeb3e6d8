using System;
using System.IO;

namespace RatedPaths.Portable
{
    /// <summary>
    /// Prints every answer to a seeded set of problems, with each number as its bits, so that the output of two
    /// runtimes can be compared. To compare a new kind of answer, add a line to <see cref="Questions"/>.
    /// </summary>
    internal static class Program
    {
        private const int SmallProblems = 1000;
        private const int MediumProblems = 30;

        private static void Main(string[] args)
        {
            if (args.Length > 0)
            {
                SmallHeap.Run();
                return;
            }

            using (var output = new StreamWriter(Console.OpenStandardOutput()) { NewLine = "\n" })
            {
                Console.SetOut(output);
                GettingStarted.Run();

                var transcript = new Transcript(output);
                for (int seed = 0; seed < SmallProblems + MediumProblems; seed++)
                {
                    Questions.Ask(new SeededProblem(seed, isSmall: seed < SmallProblems), transcript);
                }

                transcript.Finish();
            }
        }
    }
}

#include "tests/benchmarks/benchmarks.h"
#include "tests/support/instances.h"

#include <cstdio>

namespace jitflow::bench {
namespace {

struct TaillardCase {
    std::int64_t seed;
    Time optimalMakespan;
};

/// Ten instances each on 5, 10 and 20 machines, from E. Taillard, "Benchmarks for basic scheduling problems",
/// 1993.
constexpr std::array<TaillardCase, 30> taillardCases{
    {{873654221, 1278},  {379008056, 1359},  {1866992158, 1081}, {216771124, 1293},  {495070989, 1235},
     {402959317, 1195},  {1369363414, 1234}, {2021925980, 1206}, {573109518, 1230},  {88325120, 1108},
     {587595453, 1582},  {1401007982, 1659}, {873136276, 1496},  {268827376, 1377},  {1634173168, 1419},
     {691823909, 1397},  {73807235, 1484},   {1273398721, 1538}, {2065119309, 1593}, {1672900551, 1591},
     {479340445, 2297},  {268827376, 2099},  {1958948863, 2326}, {918272953, 2223},  {555010963, 2291},
     {2010851491, 2226}, {1519833303, 2273}, {1748670931, 2200}, {1923497586, 2237}, {1829909967, 2178}}};

} // namespace

void taillard(const QStringList& /*arguments*/) {
    for (int group = 0; group < 3; ++group) {
        int solved = 0;
        double slowest = 0;
        for (int index = 10 * group; index < 10 * (group + 1); ++index) {
            const Solution found =
                test::solveWith("auto", {test::taillardInstance(taillardCases[index].seed, 5 << group,
                                                                taillardCases[index].optimalMakespan)});
            solved += found.schedule->penalty() == 0 ? 1 : 0;
            slowest = std::max(slowest, found.seconds);
        }
        std::printf("20 x %d: all jobs on time in %d of 10, in at most %.2f s\n", 5 << group, solved,
                    slowest);
    }
}

} // namespace jitflow::bench

#include "core/risk/lognormal.h"

#include <boost/math/distributions/normal.hpp>
#include <cmath>

namespace jitflow {

std::vector<double> lognormalSlices(double spread, int count) {
    std::vector<double> slices(count, 1);
    if (spread == 0)
        return slices;
    using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
    const boost::math::normal_distribution<double, InDoubles> normal;
    const double sigma = std::sqrt(std::log1p(spread * spread));
    // The part of the mean that lies below the normal score z is Φ(z − σ).
    double below = 0;
    for (int slice = 0; slice < count; ++slice) {
        const double upTo =
            slice + 1 == count ? 1 : cdf(normal, quantile(normal, (slice + 1.0) / count) - sigma);
        slices[slice] = (upTo - below) * count;
        below = upTo;
    }
    return slices;
}

} // namespace jitflow

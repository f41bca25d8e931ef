package dev.dragwatch.estimation;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.aero.ForceModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.Observations;

/**
 * CG-EEM without matrices. Only the two acceleration rows of H are non-zero, so S is 2 × 2. The three lift coefficients
 * act through C_L alone and the two drag coefficients through C_D alone, so H P0 H' is a sum of three outer products.
 */
final class FastEstimator implements Estimator {
    @Override
    public Trace run(Observations seen, Tuning tuning) {
        ForceModel model = tuning.model();
        Coefficients p = tuning.p0();
        double cosThrust = Math.cos(model.thrustAngle());
        double sinThrust = Math.sin(model.thrustAngle());
        double sign = model.printedSigns() ? -1 : 1;
        double cl0 = tuning.start().cl0();
        double clAlpha = tuning.start().clAlpha();
        double clMach = tuning.start().clMach();
        double cd0 = tuning.start().cd0();
        double cdl = tuning.start().cdl();
        double ctv = tuning.start().ctv();
        double[][] trace = new double[Coefficients.COUNT][seen.size()];
        for (int k = 0; k < seen.size(); k++) {
            double alpha = seen.alpha()[k];
            double mach = seen.mach()[k];
            double sin = sign * Math.sin(alpha);
            double cos = Math.sqrt(1 - sin * sin);
            double perCoefficient = seen.dynamicPressure()[k] * model.wingArea() / seen.mass()[k];
            double cl = cl0 + clAlpha * alpha + clMach * mach;
            double clSquared = cl * cl;
            double cd = cd0 + cdl * clSquared;
            double perTsfc = 1 / (model.tsfcInterceptKgNh() + ctv * mach);
            double thrust = seen.fuelFlow()[k] * Units.HOUR / seen.mass()[k] * perTsfc;
            double errorX = seen.ax()[k] - (thrust * cosThrust + perCoefficient * (cl * sin - cd * cos));
            double errorZ = seen.az()[k] - (thrust * sinThrust + perCoefficient * (cl * cos + cd * sin));

            // The accelerations' slopes with C_D, C_L and C_TV, and the variance that P0 gives each of those.
            double dragX = -perCoefficient * cos;
            double dragZ = perCoefficient * sin;
            double liftX = perCoefficient * sin + 2 * cdl * cl * dragX;
            double liftZ = perCoefficient * cos + 2 * cdl * cl * dragZ;
            double thrustX = -thrust * mach * perTsfc * cosThrust;
            double thrustZ = -thrust * mach * perTsfc * sinThrust;
            double pLift = p.cl0() + p.clAlpha() * alpha * alpha + p.clMach() * mach * mach;
            double pDrag = p.cd0() + p.cdl() * clSquared * clSquared;

            double sxx = pLift * liftX * liftX + pDrag * dragX * dragX + p.ctv() * thrustX * thrustX + tuning.rx();
            double sxz = pLift * liftX * liftZ + pDrag * dragX * dragZ + p.ctv() * thrustX * thrustZ;
            double szz = pLift * liftZ * liftZ + pDrag * dragZ * dragZ + p.ctv() * thrustZ * thrustZ + tuning.rz();
            double perDeterminant = 1 / (sxx * szz - sxz * sxz);
            double weightX = (szz * errorX - sxz * errorZ) * perDeterminant;
            double weightZ = (sxx * errorZ - sxz * errorX) * perDeterminant;

            double lift = liftX * weightX + liftZ * weightZ;
            double drag = dragX * weightX + dragZ * weightZ;
            cl0 += p.cl0() * lift;
            clAlpha += p.clAlpha() * alpha * lift;
            clMach += p.clMach() * mach * lift;
            cd0 += p.cd0() * drag;
            cdl += p.cdl() * clSquared * drag;
            ctv += p.ctv() * (thrustX * weightX + thrustZ * weightZ);
            trace[0][k] = cl0;
            trace[1][k] = clAlpha;
            trace[2][k] = clMach;
            trace[3][k] = cd0;
            trace[4][k] = cdl;
            trace[5][k] = ctv;
        }
        return new Trace(trace);
    }
}

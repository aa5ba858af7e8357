package org.pipelab.plugins.formats.epanet;

import java.util.List;

/** A model's head-loss formula, with EPANET's constants. */
record Friction(Law law, Units units, Water water) {
    enum Law {
        HAZEN_WILLIAMS,
        DARCY_WEISBACH,
        CHEZY_MANNING
    }

    private static final double GRAVITY = 32.2 * Units.FOOT;
    private static final double LAMINAR_UP_TO = 2000;
    private static final double TURBULENT_FROM = 4000;

    static Friction of(InpFile inp, Units units, Water water) {
        List<String> names = List.of("H-W", "D-W", "C-M");
        int law = inp.setting("OPTIONS", "HEADL")
                .map(row -> names.indexOf(row.keyword(1, "head-loss formula", names)))
                .orElse(0);
        return new Friction(Law.values()[law], units, water);
    }

    double defaultRoughness() {
        return switch (law) {
            case HAZEN_WILLIAMS -> 130;
            case DARCY_WEISBACH -> 0.0005;
            case CHEZY_MANNING -> 0.01;
        };
    }

    /** The wall coefficient that a ROUGHNESS CORRELATION of 1 gives. EPANET divides e by d as the file writes them. */
    double correlation(Bore bore) {
        return switch (law) {
            case HAZEN_WILLIAMS -> 1 / bore.roughness();
            case DARCY_WEISBACH -> 1 / Math.abs(Math.log(bore.roughness() * units.diameter() / bore.diameter()));
            case CHEZY_MANNING -> bore.roughness();
        };
    }

    /** u* = √(g R S), with the hydraulic radius R = d/4 and the friction slope S. */
    double shearVelocity(Bore bore, double speed) {
        return Math.sqrt(GRAVITY * bore.diameter() / 4 * slope(bore, speed));
    }

    double headLoss(Bore bore, double speed) {
        return slope(bore, speed) * bore.length() + bore.minorLoss() * speed * speed / (2 * GRAVITY);
    }

    /** Whether EPANET interpolates between two laws at this speed; the turbulent one is used here. */
    boolean isTransitional(Bore bore, double speed) {
        double reynolds = water.reynolds(bore, speed);
        return law == Law.DARCY_WEISBACH && reynolds > LAMINAR_UP_TO && reynolds < TURBULENT_FROM;
    }

    private double slope(Bore bore, double speed) {
        double feet = bore.diameter() / Units.FOOT;
        return switch (law) {
            case HAZEN_WILLIAMS ->
                4.727
                        * Math.pow(speed * bore.area() / Units.CUBIC_FOOT / bore.roughness(), 1.852)
                        / Math.pow(feet, 4.871);
            case DARCY_WEISBACH -> darcy(bore, speed) * speed / (2 * GRAVITY * bore.diameter());
            case CHEZY_MANNING -> Math.pow(bore.roughness() * speed / Units.FOOT / 1.49, 2) / Math.pow(feet / 4, 1.333);
        };
    }

    /** The friction factor times the speed: 64/Re, or Swamee and Jain's. Roughness is in mm or 0.001 ft. */
    private double darcy(Bore bore, double speed) {
        double reynolds = water.reynolds(bore, speed);
        if (reynolds <= LAMINAR_UP_TO) {
            return 64 * water.viscosity() / bore.diameter();
        }
        double relative = 1e-3 * units.length() * bore.roughness() / bore.diameter();
        return 0.25 * speed / Math.pow(Math.log10(relative / 3.7 + 5.74 / Math.pow(reynolds, 0.9)), 2);
    }
}

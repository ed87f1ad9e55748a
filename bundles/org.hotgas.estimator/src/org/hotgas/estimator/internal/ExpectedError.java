package org.hotgas.estimator.internal;

/**
 * How far each method misses reference viscosities, in per cent: the mean and the largest of each gas's worst error.
 * They are the figures of docs/estimating.md, and a test recomputes both.
 */
enum ExpectedError {
    WALKER_PRESSURE("7.7", "11.0", "22.1", "34.0"),
    WALKER_VOLUME("5.0", "9.4", "12.1", "21.5"),
    TEE("3.4", "11.0", "17.9", "30.0"),
    CHUNG("2.8", "9.7", "15.6", "24.1"),
    CHUNG_POLAR("2.8", "9.7", "7.0", "13.0"),
    FIT("0.5", "1.6", "3.1", "13.9");

    private final String text;

    ExpectedError(String nonPolarMean, String nonPolarWorst, String polarMean, String polarWorst) {
        text = "about " + nonPolarMean + " % in viscosity for a non-polar gas (worst seen " + nonPolarWorst + " %) and "
                + polarMean + " % for a polar one (worst seen " + polarWorst + " %), at 300-1000 K";
    }

    String text() {
        return text;
    }
}

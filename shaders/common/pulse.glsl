// The integral from zero to x of a pulse train that is one from `start` to `end` in each period.
float pulse_integral(float x, float period, float start, float end) {
    float whole = floor(x / period);
    return whole * (end - start) + clamp(x - whole * period, start, end) - start;
}

// The pulse train, box-filtered over a pixel's footprint (Apodaca and Gritz, 2000), so it fades to its mean.
float filtered_pulse(float x, float footprint, float period, float start, float end) {
    x = mod(x, period);
    return (pulse_integral(x + 0.5 * footprint, period, start, end) -
            pulse_integral(x - 0.5 * footprint, period, start, end)) / footprint;
}

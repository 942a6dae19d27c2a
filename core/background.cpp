#include "core/background.h"

#include <sched.h>

namespace loam {

void run_in_background() {
    const sched_param none{};
    sched_setscheduler(0, SCHED_BATCH, &none);
}

}  // namespace loam

#include <gtest/gtest.h>

#include <QApplication>

#include "ui/common/theme.h"
#include "ui/window/application.h"

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    if (GTEST_FLAG_GET(list_tests)) {
        return RUN_ALL_TESTS();
    }
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const loam::Application application({.debug = true});
    loam::apply_theme();
    return RUN_ALL_TESTS();
}

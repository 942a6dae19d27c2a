#include "core/store/sqlite.h"
#include "tests/app/program_test.h"

namespace loam {
namespace {

class CheckCommand : public ProgramTest {
protected:
    void SetUp() override {
        succeed("new w.loam --generator flat");
        succeed("edit w.loam fill --box=0,70,0:9,79,9 --block brick");
        succeed("edit w.loam fill --box=64,64,0:127,95,63 --block 'stone; dirt; sand; glass'");
    }
};

TEST_F(CheckCommand, FindsADamagedSectionAndSalvagesTheRest) {
    succeed("check w.loam");
    sql::Database(folder_ / "w.loam", sql::Database::Mode::write, "w")
        .execute("UPDATE sections SET data = zeroblob(40) WHERE key = 1");
    const std::string damaged = folder_.read("w.loam");
    expect_failure("check w.loam", 1, "0,64,0:31,95,31");
    expect_failure("check w.loam --salvage w.loam --force", 2, "itself");
    expect_failure("check w.loam --salvage new.loam", 1, "new.loam");
    EXPECT_TRUE(folder_.read("w.loam") == damaged);
    succeed("check new.loam");
    EXPECT_EQ(json_from("info new.loam")["voxels"], 64 * 32 * 64);
}

TEST_F(CheckCommand, SalvagesAFileThatIsCutShort) {
    const std::string whole = folder_.read("w.loam");
    folder_.write("w.loam", whole.substr(0, whole.size() - 5000));
    expect_failure("info w.loam", 1, "damaged");
    expect_failure("check w.loam --salvage new.loam", 1, "cut short");
    const Json info = json_from("info new.loam");
    EXPECT_EQ(info["blocks"]["loam:brick"], 1000);
    EXPECT_EQ(info["generator"]["name"], "flat");
    EXPECT_THAT(folder_.names(), testing::UnorderedElementsAre("w.loam", "new.loam"));
}

}  // namespace
}  // namespace loam
